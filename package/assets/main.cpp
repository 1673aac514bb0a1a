#include <cstdio>

static int next_number() {
    int digit = std::getchar(), value = 0;
    while (digit != EOF && digit < '0') digit = std::getchar();
    for (; digit >= '0'; digit = std::getchar()) value = value * 10 + (digit - '0');
    return value;
}

int main() {
    std::vector<int> W, A, B, E;
    for (int left = next_number(); left > 0; left--) {
        W.push_back(next_number());
        A.push_back(next_number());
        B.push_back(next_number());
    }
    for (int left = next_number(); left > 0; left--) E.push_back(next_number());
    for (long long cost : calculate_costs(W, A, B, E)) std::printf("%lld\n", cost);
    return 0;
}
