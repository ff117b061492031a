"""Time rivals in turns, so that whatever else the machine does falls on all alike."""

import statistics
import time


def race(rivals, rounds):
    """The median seconds of each. A first call of each, not timed, warms it."""
    times = {name: [] for name in rivals}
    for turn in range(rounds + 1):
        for name, work in rivals.items():
            began = time.perf_counter()
            work()
            times[name] += [time.perf_counter() - began] * bool(turn)
    return {name: statistics.median(own) for name, own in times.items()}


def spelt(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def verdict(title, ratio, least=0.0, most=float("inf")):
    aim = f"at least {least:g}" if least else f"at most {most:g}"
    print(f"  {title}: {ratio:.3g} ({aim}: {'met' if least <= ratio <= most else 'MISSED'})")
