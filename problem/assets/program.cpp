#include <iostream>
#include <vector>

int main() {
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);

    int N;
    std::cin >> N;
    std::vector<int> W(N), A(N), B(N);
    for (int i = 0; i < N; i++) std::cin >> W[i] >> A[i] >> B[i];
    int Q;
    std::cin >> Q;
    std::vector<int> E(Q);
    for (int j = 0; j < Q; j++) std::cin >> E[j];

    // Find the least total cost for each D in E.
    std::vector<long long> R(Q, 0);

    for (long long cost : R) std::cout << cost << '\n';
    return 0;
}
