// Packs each artifact's index into 16 bits under its weight, so N above 65536 loses artifacts.
// Verdicts: AC WA WA AC WA WA WA
// Causes: only-at-size
#include "nile.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<long long> packed;
    for (size_t i = 0; i < W.size(); i++) packed.push_back((long long)W[i] << 16 | (unsigned short)i);
    sort(packed.begin(), packed.end());
    vector<int> w, c;
    for (long long key : packed) w.push_back(W[key & 0xFFFF]), c.push_back(A[key & 0xFFFF] - B[key & 0xFFFF]);
    vector<long long> costs, gain(w.size() + 1);
    for (int d : E) {
        for (size_t i = 1; i < w.size(); i++) {
            gain[i + 1] = max(gain[i], abs(w[i] - w[i - 1]) <= d ? gain[i - 1] + c[i] + c[i - 1] : 0);
            if (i > 1 && abs(w[i] - w[i - 2]) <= d) gain[i + 1] = max(gain[i + 1], gain[i - 2] + c[i] + c[i - 2]);
        }
        costs.push_back(accumulate(A.begin(), A.end(), 0LL) - gain.back());
    }
    return costs;
}
