"""The timing loop of the benchmarks' Python sides."""

import time


def milliseconds(call, length, clock=time.process_time):
    """The time of a call in ms, over as many as take `length` ms. The clock is in seconds."""
    start, calls = clock(), 0
    while calls == 0 or 1000 * (clock() - start) < length:
        call()
        calls += 1
    return 1000 * (clock() - start) / calls
