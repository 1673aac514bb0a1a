import sys


def solve(W: list[int], A: list[int], B: list[int], E: list[int]) -> list[int]:
    # Find the least total cost for each D in E.
    return [0] * len(E)


numbers = [int(word) for word in sys.stdin.read().split()]
end = 1 + 3 * numbers[0]
costs = solve(numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :])
print("\n".join(map(str, costs)))
