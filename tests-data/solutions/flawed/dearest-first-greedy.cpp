// Pairs the dearest artifact with the dearest one within reach. That is optimal only if everyone is within reach.
// Verdicts: AC WA WA WA WA WA WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <cstdlib>
#include <list>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<int> by_surcharge(n);
    iota(by_surcharge.begin(), by_surcharge.end(), 0);
    stable_sort(by_surcharge.begin(), by_surcharge.end(), [&](int x, int y) { return A[x] - B[x] > A[y] - B[y]; });
    vector<long long> costs;
    for (int d : E) {
        list<int> waiting(by_surcharge.begin(), by_surcharge.end());
        long long total = 0;
        while (!waiting.empty()) {
            int i = waiting.front();
            waiting.pop_front();
            auto partner = find_if(waiting.begin(), waiting.end(), [&](int k) { return abs(W[i] - W[k]) <= d; });
            total += partner == waiting.end() ? A[i] : B[i] + B[*partner];
            if (partner != waiting.end()) waiting.erase(partner);
        }
        costs.push_back(total);
    }
    return costs;
}
