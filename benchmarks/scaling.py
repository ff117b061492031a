"""Time and memory against steps and groups, and a cold start. Run: python -m benchmarks.scaling"""

import os
import subprocess
import sys
import tempfile
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import tmm_workbench as tmm
from tmm_workbench.files.mechanism import examples
from tmm_workbench.model import Driver, Link, Linkage

from .timing import race, spelt, verdict

SIX_BAR = examples()["six_bar"]

# The peak of the whole process, which Linux gives in kilobytes.
MILLION = f"""import resource, tmm_workbench as tmm
tmm.analyze(tmm.load({str(SIX_BAR)!r}), 1_000_000)
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"""


def row_of_dyads(count):
    """A crank and a row of rockers, each driven by a coupler from the one before."""
    ground, links, sketch = {"O0": (0.0, 0.0)}, [], {"P0": (0.0, 0.1)}
    for k in range(count + 1):
        arm = 0.3 if k else 0.1
        if k:
            ground[f"O{k}"], sketch[f"P{k}"] = (0.5 * k, 0.0), (0.5 * k, arm)
            ends = {f"P{k - 1}": (0.0, 0.0), f"P{k}": (0.5, 0.0)}
            links.append(Link(f"coupler{k}", ends, 1.0, (0.25, 0.0), 0.02))
        ends = {f"O{k}": (0.0, 0.0), f"P{k}": (arm, 0.0)}
        links.append(Link(f"arm{k}", ends, 1.0, (arm / 2, 0.0), 0.01))
    motor = Driver(name="motor", link="arm0", start=1.5, speed=10.0)
    return Linkage(ground=ground, links=tuple(links), drivers=(motor,), sketch=sketch)


def peak_bytes(work):
    """On a new thread, which has no scratch memory from earlier calls."""
    tracemalloc.start()
    with ThreadPoolExecutor(1) as thread:
        thread.submit(work).result()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def tenfold(title, small, large):
    times = race({"small": small, "large": large}, 7)
    sizes = peak_bytes(small), peak_bytes(large)
    print(
        f"{title}: {spelt(times['small'])} to {spelt(times['large'])}, "
        f"{times['large'] / times['small']:.1f} times; {sizes[0] / 1e6:.3g} MB to "
        f"{sizes[1] / 1e6:.3g} MB, {sizes[1] / sizes[0]:.1f} times"
    )


def cold_start():
    """Each is a new process. Bytecode is cached for both, as after any install."""
    with tempfile.TemporaryDirectory() as cache:
        settings = os.environ | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        run = partial(subprocess.run, env=settings, stdout=subprocess.DEVNULL, check=True)
        rivals = {
            "import numpy": partial(run, [sys.executable, "-c", "import numpy"]),
            "tmm analyze": partial(
                run, [sys.executable, "-m", "tmm_workbench", "analyze", SIX_BAR]
            ),
        }
        times = race(rivals, 25)
    print("A cold start: " + ", ".join(f"{k} {spelt(seconds)}" for k, seconds in times.items()))
    verdict("Times the import of numpy", times["tmm analyze"] / times["import numpy"], most=2)


def main():
    cold_start()
    print("A million steps of the six-bar with forces")
    kilobytes = int(subprocess.check_output([sys.executable, "-c", MILLION]))
    verdict("The process's peak in GB", kilobytes * 1024 / 1e9, most=1)
    six_bar = tmm.load(SIX_BAR)
    tenfold(
        "100,000 to 1,000,000 steps", *(partial(tmm.analyze, six_bar, n) for n in (10**5, 10**6))
    )
    for steps in 360, 3600:
        analyses = (partial(tmm.analyze, row_of_dyads(count), steps) for count in (10, 100))
        tenfold(f"10 to 100 dyads at {steps} steps", *analyses)


if __name__ == "__main__":
    main()
