"""Times commands against each other: alternating runs, and the median of each figure."""

import os
import signal
import subprocess
from dataclasses import dataclass
from pathlib import Path
from statistics import median

# The folder to run in, then the words of the command.
Run = tuple[str | Path, ...]


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


@dataclass(frozen=True)
class Contender:
    runs: list[Run]
    environment: dict[str, str]


@dataclass(frozen=True)
class Timing:
    wall: float  # seconds
    cpu: float
    peak: float  # MiB, of the largest process
    failures: int

    def __str__(self) -> str:
        return f"{self.wall * 1000:9.1f} {self.cpu * 1000:9.1f} {self.peak:7.1f}"


@dataclass(frozen=True)
class Stopwatch:
    program: Path
    rounds: int
    timeout: float

    def time_once(self, contender: Contender) -> Timing:
        """A run that is cut short counts as having taken the timeout, and as failed."""
        script = "".join("\t".join(map(str, run)) + "\n" for run in contender.runs)
        with subprocess.Popen(
            [self.program],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env=contender.environment,
            start_new_session=True,
        ) as process:
            try:
                wall, cpu, peak, failures = process.communicate(script, self.timeout)[0].split()
            except subprocess.TimeoutExpired:
                return Timing(self.timeout, self.timeout, 0, len(contender.runs))
            finally:
                if process.poll() is None:
                    os.killpg(process.pid, signal.SIGKILL)
        return Timing(float(wall), float(cpu), int(peak) / 1024, int(failures))

    def race(self, contenders: dict[str, Contender]) -> dict[str, Timing]:
        samples: dict[str, list[Timing]] = {name: [] for name in contenders}
        for _ in range(self.rounds):
            for name, contender in contenders.items():
                if all(timing.wall < self.timeout for timing in samples[name]):
                    samples[name].append(self.time_once(contender))
                if samples[name][-1].wall >= self.timeout:  # No median may hide that.
                    del samples[name][:-1]
        return {
            name: Timing(
                median(timing.wall for timing in timings),
                median(timing.cpu for timing in timings),
                median(timing.peak for timing in timings),
                max(timing.failures for timing in timings),
            )
            for name, timings in samples.items()
        }
