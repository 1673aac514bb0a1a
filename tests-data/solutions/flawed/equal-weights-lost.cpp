// Sorts through a map keyed by weight, which drops duplicates. Only subtask 2 has none.
// Verdicts: WA AC WA WA WA WA WA
// Causes: illegal-boats
#include "nile.h"

#include <algorithm>
#include <map>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    map<int, pair<long long, long long>> by_weight;
    for (size_t i = 0; i < W.size(); i++) by_weight[W[i]] = {A[i], B[i]};
    vector<long long> costs;
    for (int d : E) {
        vector<long long> least = {0};
        for (auto it = by_weight.begin(); it != by_weight.end(); ++it) {
            long long best = least.back() + it->second.first, between = 0;
            auto partner = it;
            for (size_t back = 1; back <= 2 && partner != by_weight.begin(); back++, between += partner->second.first)
                if (it->first - (--partner)->first <= d)
                    best = min(best, least[least.size() - 1 - back] + partner->second.second + between + it->second.second);
            least.push_back(best);
        }
        costs.push_back(least.back());
    }
    return costs;
}
