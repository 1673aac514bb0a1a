// Holds weights as 32-bit floats, which are exact only up to 2^24.
// Verdicts: AC AC WA WA WA WA WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <numeric>

using namespace std;

struct Artifact {
    float weight;
    long long saving;
    bool operator<(const Artifact &other) const { return weight < other.weight; }
};

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<Artifact> row;
    for (size_t i = 0; i < W.size(); i++) row.push_back({float(W[i]), A[i] - B[i]});
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (double d : E) {
        vector<long long> most = {0, 0};
        for (size_t i = 1; i < row.size(); i++) {
            auto with = [&](size_t j) { return row[i].weight - row[j].weight <= d ? most[j] + row[i].saving + row[j].saving : 0; };
            most.push_back(max({most[i], with(i - 1), i >= 2 ? with(i - 2) : 0}));
        }
        costs.push_back(accumulate(A.begin(), A.end(), -most.back()));
    }
    return costs;
}
