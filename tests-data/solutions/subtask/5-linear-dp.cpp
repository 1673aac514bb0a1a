// Partners are at most two places apart in sorted order: right, but N steps a query.
// Verdicts: AC AC AC AC AC TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    struct Artifact { long long w, a, b; };
    vector<Artifact> s;
    for (size_t i = 0; i < W.size(); i++) s.push_back({W[i], A[i], B[i]});
    sort(s.begin(), s.end(), [](const Artifact &x, const Artifact &y) { return x.w < y.w; });
    vector<long long> costs, least(s.size() + 1);
    for (int d : E) {
        for (size_t i = 0; i < s.size(); i++) {
            long long best = least[i] + s[i].a;
            if (i >= 1 && s[i].w - s[i - 1].w <= d) best = min(best, least[i - 1] + s[i - 1].b + s[i].b);
            if (i >= 2 && s[i].w - s[i - 2].w <= d) best = min(best, least[i - 2] + s[i - 2].b + s[i - 1].a + s[i].b);
            least[i + 1] = best;
        }
        costs.push_back(least.back());
    }
    return costs;
}
