def calculate_costs(W: list[int], A: list[int], B: list[int], E: list[int]) -> list[int]:
    # Return the least total cost for each D in E.
    return [0] * len(E)
