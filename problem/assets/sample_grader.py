"""The sample grader. Try it with: python3 grader.py < example.in"""

import sys

from nile import calculate_costs

numbers = [int(word) for word in sys.stdin.read().split()]
end = 1 + 3 * numbers[0]
W, A, B, E = numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :]
for cost in calculate_costs(W, A, B, E):
    print(cost)
