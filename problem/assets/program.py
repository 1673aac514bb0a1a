import sys


def main() -> None:
    numbers = [int(word) for word in sys.stdin.read().split()]
    end = 1 + 3 * numbers[0]
    W, A, B, E = numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :]

    # Find the least total cost for each D in E.
    R = [0] * len(E)

    print("\n".join(map(str, R)))


main()
