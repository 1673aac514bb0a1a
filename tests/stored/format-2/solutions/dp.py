# Verdicts: AC AC AC AC AC TLE TLE
def calculate_costs(W, A, B, E):
    weights, alone, shared = zip(*sorted(zip(W, A, B, strict=True)), strict=True)
    totals = []
    for d in E:
        least = [0]
        for i, weight in enumerate(weights):
            choices = [least[i] + alone[i]]
            for j in range(max(i - 2, 0), i):
                if weight - weights[j] <= d:
                    choices.append(least[j] + shared[j] + sum(alone[j + 1 : i]) + shared[i])
            least.append(min(choices))
        totals.append(least[-1])
    return totals
