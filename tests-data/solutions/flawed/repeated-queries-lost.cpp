// Remembers one position for each D, so a repeated query stays 0. Every subtask allows repeats.
// Verdicts: WA WA WA WA WA WA WA
// Causes: queries-interfere
#include "nile.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    map<int, size_t> position;
    for (size_t j = 0; j < E.size(); j++) position[E[j]] = j;
    multiset<pair<int, int>> row;
    for (size_t i = 0; i < W.size(); i++) row.emplace(W[i], A[i] - B[i]);
    vector<long long> costs(E.size());
    for (auto [d, j] : position) {
        // The least surcharge so far: with nobody waiting, with the last one waiting, and with the one before it waiting.
        long long settled = 0, last_waits = 1e18, earlier_waits = 1e18;
        int last_weight = 0, earlier_weight = 0;
        for (auto [weight, surcharge] : row) {
            long long now = settled + surcharge;
            if (weight - last_weight <= d) now = min(now, last_waits);
            if (weight - earlier_weight <= d) now = min(now, earlier_waits);
            earlier_waits = last_waits + surcharge, last_waits = settled, settled = now;
            earlier_weight = last_weight, last_weight = weight;
        }
        costs[j] = accumulate(B.begin(), B.end(), settled);
    }
    return costs;
}
