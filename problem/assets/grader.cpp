// Reads the input, calls calculate_costs once and prints what it returns.
//
// A submission may #include this file after its own macros. So the file says `signed` for `int`, declares the function
// only through the header, and adds no global name but main.
#include "nile.h"

#include <cstdio>
#include <utility>
#include <vector>

signed main() {
    static char nile_block[1 << 16];
    std::size_t nile_used = 0, nile_filled = 0;
    auto nile_byte = [&]() -> signed {
        if (nile_used == nile_filled) {
            nile_used = 0;
            nile_filled = std::fread(nile_block, 1, sizeof nile_block, stdin);
            if (nile_filled == 0) return EOF;
        }
        return static_cast<unsigned char>(nile_block[nile_used++]);
    };
    auto nile_number = [&]() -> signed {
        signed nile_digit = nile_byte(), nile_value = 0;
        while (nile_digit != EOF && nile_digit < '0') nile_digit = nile_byte();
        for (; nile_digit >= '0'; nile_digit = nile_byte()) nile_value = nile_value * 10 + (nile_digit - '0');
        return nile_value;
    };

    const signed nile_n = nile_number();
    std::vector<signed> nile_w(nile_n), nile_a(nile_n), nile_b(nile_n);
    for (signed nile_i = 0; nile_i < nile_n; ++nile_i) {
        nile_w[nile_i] = nile_number();
        nile_a[nile_i] = nile_number();
        nile_b[nile_i] = nile_number();
    }
    std::vector<signed> nile_e(nile_number());
    for (signed &nile_query : nile_e) nile_query = nile_number();

    const std::vector<long long> nile_costs =
        calculate_costs(std::move(nile_w), std::move(nile_a), std::move(nile_b), std::move(nile_e));
    for (long long nile_cost : nile_costs) std::printf("%lld\n", nile_cost);
    return 0;
}
