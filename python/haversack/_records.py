"""Problems and results as the JSON records of docs/formats.md."""

import json
from collections.abc import Iterable, Iterator, Mapping
from decimal import Context, Decimal, Inexact
from fractions import Fraction
from typing import Any

from haversack._errors import HaversackError, warn
from haversack._process import Call

Record = Mapping[str, Any]

# Records are sent this many, or this many bytes, at a time, and may run this many parcels ahead of their results.
_PARCEL = 64
_PARCEL_BYTES = 1 << 20
_PARCELS_AHEAD = 8


def solve(record: Record) -> Record:
    line = _encode(record)
    with Call() as call:
        call.send(b"solve", [line])
        return _decode(call.receive()[1], "")


def solve_each(records: Iterable[Record]) -> Iterator[Record]:
    """One a core, with results in the same order. A fault is raised in its own place, after all results before it."""
    with Call() as call:
        early: dict[int, bytes] = {}
        due = 0

        def results_up_to(end: int) -> Iterator[Record]:
            nonlocal due
            while due < end:
                while due not in early:
                    index, early[index] = call.receive()
                due += 1
                yield _decode(early.pop(due - 1), f"problem {due - 1}: ")

        ends = [0] * _PARCELS_AHEAD
        for parcel in _parcels(records):
            if isinstance(parcel, Exception):
                yield from results_up_to(call.sent)
                raise parcel
            call.send(b"queue", parcel)
            ends.append(call.sent)
            yield from results_up_to(ends.pop(0))
        yield from results_up_to(call.sent)


def _parcels(records: Iterable[Record]) -> Iterator[list[bytes] | Exception]:
    parcel: list[bytes] = []
    size = 0
    try:
        for index, record in enumerate(records):
            parcel.append(_encode(record, f"problem {index}: "))
            size += len(parcel[-1])
            if len(parcel) == _PARCEL or size > _PARCEL_BYTES:
                yield parcel
                parcel, size = [], 0
    except Exception as fault:
        yield from (parcel, fault)
    else:
        yield parcel


def _listed(value: Any) -> Any:
    """For numpy's arrays and numbers, pandas' series and frames, ranges and the like."""
    value = value.to_numpy() if hasattr(value, "to_numpy") else value
    if hasattr(value, "tolist"):
        return (value.astype(int) if getattr(value, "dtype", None) == "bool" else value).tolist()
    if isinstance(value, range | type({}.values())):
        return list(value)
    raise TypeError


_quick = json.JSONEncoder(separators=(",", ":"), default=_listed, check_circular=False)
_exact = json.JSONDecoder(parse_float=Decimal)


def _encode(record: Record, prefix: str = "") -> bytes:
    try:
        return _quick.encode(record).encode()
    except (TypeError, RecursionError):
        return _spelled(record, "", prefix).encode()


def _spelled(value: Any, place: str, prefix: str) -> str:
    """The slow way, which writes decimals and fractions exactly, and knows the place of a fault."""
    if isinstance(value, dict):
        members = (f"{json.dumps(key)}:{_spelled(v, f'{place}.{key}'.lstrip('.'), prefix)}" for key, v in value.items())
        return "{" + ",".join(members) + "}"
    if isinstance(value, list | tuple):
        return "[" + ",".join(_spelled(v, f"{place}[{k}]", prefix) for k, v in enumerate(value)) + "]"
    if isinstance(value, int | float | str | None):
        return json.dumps(value)
    if isinstance(value, Decimal):
        return str(value)
    try:
        if isinstance(value, Fraction):
            return str(Context(prec=1000, traps=[Inexact]).divide(value.numerator, value.denominator))
        plain = _listed(value)
        return _spelled(float(plain) if type(plain) is type(value) else plain, place, prefix)
    except Inexact:
        raise ValueError(f"{prefix}{place} is {value}, which is no finite decimal") from None
    except TypeError:
        raise ValueError(f"{prefix}{place} must be a number or a list, but is of type {type(value).__name__}") from None


def _decode(payload: bytes, prefix: str) -> Record:
    reply = _exact.decode(payload.decode())
    if isinstance(reply, dict):
        raise ValueError(prefix + reply["refusal"]) if "refusal" in reply else HaversackError(prefix + reply["failure"])
    result: Record = reply[0]
    for warning in result.get("warnings", ()):
        warn(prefix + warning)
    return result
