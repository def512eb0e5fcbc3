"""Runs a document through the reference, through croff, or through a mixture of their stages."""

import hashlib
import os
import pickle
import shlex
import signal
import subprocess
import tempfile
import time
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .documents import Document

SOURCE_TREE = Path(__file__).resolve().parents[2]
CACHE_FOLDER = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "croff-compare"
STAGES = ("preconv", "soelim", "refer", "pic", "tbl", "eqn", "troff", "grotty", "grops")
PINNED_ENVIRONMENT = {
    "PATH": "/usr/bin:/bin",
    "SOURCE_DATE_EPOCH": "1000000000",
    "TZ": "UTC",
    "LC_ALL": "C.UTF-8",
    "GROFF_SGR": "1",
    "CROFF_FONT_FALLBACK": "0",
}

Command = list[str]


@dataclass(frozen=True)
class Result:
    output: bytes
    messages: bytes
    failure: str  # empty unless a stage failed, crashed or ran out of time


def describe_status(program: str, status: int) -> str:
    if status < 0:
        return f"{Path(program).name} was killed by {signal.Signals(-status).name}"
    return f"{Path(program).name} exited with status {status}"


def run_pipeline(
    commands: list[Command], folder: Path, environment: dict[str, str], seconds: float
) -> Result:
    with tempfile.TemporaryFile() as messages:
        stages: list[subprocess.Popen[bytes]] = []
        for command in commands:
            upstream = stages[-1].stdout if stages else None
            stages.append(
                subprocess.Popen(
                    command,
                    stdin=upstream or subprocess.DEVNULL,
                    stdout=subprocess.PIPE,
                    stderr=messages,
                    cwd=folder,
                    env=environment,
                    start_new_session=True,
                )
            )
            if upstream:
                upstream.close()
        deadline = time.monotonic() + seconds
        try:
            output = stages[-1].communicate(timeout=seconds)[0]
            statuses = [stage.wait(max(deadline - time.monotonic(), 1)) for stage in stages]
        except subprocess.TimeoutExpired:
            for stage in stages:
                if stage.poll() is None:
                    os.killpg(stage.pid, signal.SIGKILL)
                    stage.wait()
            return Result(b"", b"", f"still running after {seconds:g} s")
        failures = [
            describe_status(command[0], status)
            for command, status in zip(commands, statuses)
            if status not in (0, -signal.SIGPIPE)
        ]
        messages.seek(0)
        return Result(output, messages.read(), ", ".join(failures))


@dataclass(frozen=True)
class Reference:
    """An installed groff, whose results are kept on disk."""

    programs: Path
    cache_folder: Path

    @property
    def data(self) -> Path:
        return self.programs.parent / "share/groff/current"

    def macro_folders(self) -> list[Path]:
        return [self.data.parent / "site-tmac", self.data / "tmac"]

    def run(self, document: Document, options: list[str], environment: dict[str, str]) -> Result:
        command = [str(self.programs / "groff"), *options, *document.arguments]
        stamps = [(str(source), source.stat().st_mtime_ns) for source in document.sources]
        key = repr((command, sorted(environment.items()), stamps))
        entry = self.cache_folder / hashlib.sha256(key.encode()).hexdigest()[:32]
        if entry.exists():
            return Result(*pickle.loads(zlib.decompress(entry.read_bytes())))
        result = run_pipeline([command], document.folder, environment, 300)
        if result.output or not result.failure:
            fields = (result.output, result.messages, result.failure)
            draft = entry.with_suffix(f".{os.getpid()}")
            draft.write_bytes(zlib.compress(pickle.dumps(fields), 1))
            draft.replace(entry)
        return result


@cache
def planned_stages(groff: Path, arguments: tuple[str, ...]) -> list[Command]:
    plan = subprocess.check_output([groff, "-V", *arguments], env=PINNED_ENVIRONMENT, text=True)
    return [shlex.split(stage) for stage in plan.split(" | ")]


@dataclass(frozen=True)
class Candidate:
    """The stages named in `ours` come from croff's build, the rest from the reference."""

    programs: Path
    reference: Reference
    ours: frozenset[str]  # {"groff"} for croff's front end and everything it runs
    our_macros: bool

    def macro_settings(self) -> dict[str, str]:
        if not self.our_macros:
            folders = self.reference.macro_folders()
        elif self.ours & {"groff", "troff"}:
            folders = []
        else:
            folders = [self.programs.parent / "share/croff/tmac"]
        return {
            "GROFF_TMAC_PATH": ":".join(map(str, folders)),
            "CROFF_GROFF_PREFIXES": str(self.reference.programs.parent),
        }

    def commands(self, document: Document, options: list[str]) -> list[Command]:
        if "groff" in self.ours:
            return [[str(self.programs / "groff"), *options, *document.arguments]]
        groff = self.reference.programs / "groff"
        if document.kind == "document":
            plan = planned_stages(groff, (*options, *document.arguments))
        else:  # All manual pages share one plan.
            first, *rest = planned_stages(groff, (*options, *document.arguments[:-1]))
            plan = [[*first, document.arguments[-1]], *rest]
        return [self.locate(stage) for stage in plan]

    def locate(self, stage: Command) -> Command:
        name = stage[0]
        program = str((self.programs if name in self.ours else self.reference.programs) / name)
        if name != "eqn":
            return [program, *stage[1:]]
        # eqnrc belongs to its eqn, whichever macros troff is given.
        macros = SOURCE_TREE / "tmac" if name in self.ours else self.reference.data / "tmac"
        return [program, f"-M{macros}", *stage[1:]]

    def run(
        self, document: Document, options: list[str], environment: dict[str, str], seconds: float
    ) -> Result:
        environment = {**environment, **self.macro_settings()}
        return run_pipeline(self.commands(document, options), document.folder, environment, seconds)

    def shell_command(self, document: Document, options: list[str], extra: dict[str, str]) -> str:
        settings = {**PINNED_ENVIRONMENT, **extra, **self.macro_settings()}
        exports = shlex.join(f"{name}={value}" for name, value in settings.items())
        stages = " | ".join(map(shlex.join, self.commands(document, options)))
        return f"(cd {shlex.quote(str(document.folder))} && export {exports} && {stages})"
