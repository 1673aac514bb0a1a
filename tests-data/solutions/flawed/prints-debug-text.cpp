// Leaves a debug line on standard output, where the grader prints the answers.
// Verdicts: WA WA WA WA WA WA WA
// Causes: debug-output
#include "nile.h"

#include <algorithm>
#include <cstdio>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    printf("n = %zu\n", W.size());
    vector<pair<int, long long>> row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    sort(row.begin(), row.end());
    vector<long long> costs, from(row.size() + 3);
    for (int d : E) {
        for (size_t i = row.size(); i--;) {
            auto reaches = [&](size_t k) { return k < row.size() && row[k].first - row[i].first <= d; };
            from[i] = row[i].second + from[i + 1];
            if (reaches(i + 1)) from[i] = min(from[i], from[i + 2]);
            if (reaches(i + 2)) from[i] = min(from[i], row[i + 1].second + from[i + 3]);
        }
        costs.push_back(accumulate(B.begin(), B.end(), from[0]));
    }
    return costs;
}
