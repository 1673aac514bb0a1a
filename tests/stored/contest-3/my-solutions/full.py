# Verdicts: AC AC AC AC AC AC AC
import sys


def main():
    numbers = list(map(int, sys.stdin.buffer.read().split()))
    n = numbers[0]
    end = 1 + 3 * n
    row = sorted(zip(numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], strict=True))
    weight, extra = [w for w, _, _ in row], [a - b for _, a, b in row]
    total, queries = sum(a for _, a, _ in row), numbers[end + 1 :]
    # Each event is one number, so that it sorts fast: its D, its kind and its place.
    events = [(weight[i + 1] - weight[i]) << 19 | i for i in range(n - 1)]
    events += [(weight[i + 1] - weight[i - 1]) << 19 | 1 << 17 | i for i in range(1, n - 1)]
    events += [d << 19 | 2 << 17 | j for j, d in enumerate(queries)]
    first, last, never = list(range(n)), list(range(n)), 1 << 60
    # The cheapest that may stay alone, if the run starts at an even or at an odd place.
    cheapest = [[extra[i] if i % 2 == parity else never for i in range(n)] for parity in (0, 1)]
    even, odd = cheapest
    paid, answers = extra[:], [0] * len(queries)
    for event in sorted(events):
        kind, i = event >> 17 & 3, event & (1 << 17) - 1
        if kind == 2:
            answers[i] = total
            continue
        run = i
        while first[run] != run:
            first[run] = run = first[first[run]]
        if kind == 0:
            first[i + 1], last[run] = run, last[i + 1]
            even[run], odd[run] = min(even[run], even[i + 1]), min(odd[run], odd[i + 1])
            total -= paid[i + 1]
        else:
            even[run], odd[run] = min(even[run], extra[i]), min(odd[run], extra[i])
        total -= paid[run]
        paid[run] = 0 if (last[run] - run) % 2 else cheapest[run % 2][run]
        total += paid[run]
    print("\n".join(map(str, answers)))


main()
