// Verdicts: AC AC AC AC AC TLE TLE
#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    size_t n, q;
    cin >> n;
    vector<pair<int, long long>> row(n);
    long long shared = 0, a, b;
    for (auto &artifact : row) {
        cin >> artifact.first >> a >> b;
        artifact.second = a - b;
        shared += b;
    }
    sort(row.begin(), row.end());
    vector<long long> from(n + 3);
    for (cin >> q; q > 0; q--) {
        int d;
        cin >> d;
        for (size_t i = n; i--;) {
            from[i] = row[i].second + from[i + 1];
            if (i + 1 < n && row[i + 1].first - row[i].first <= d) from[i] = min(from[i], from[i + 2]);
            if (i + 2 < n && row[i + 2].first - row[i].first <= d) from[i] = min(from[i], row[i + 1].second + from[i + 3]);
        }
        cout << shared + from[0] << '\n';
    }
}
