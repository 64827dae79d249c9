# A calendar has its dates and its linking matrix. A clock has its law, where its firing leads, and the rates under
# which it keeps its age or loses it.
_Calendar = collections.namedtuple("_Calendar", "period first links")
_Clock = collections.namedtuple("_Clock", "law links kept lost")


def _entries(size, entries):
    matrix = np.zeros((size, size))
    for row, column, value in entries:
        matrix[row, column] += value
    _require(_finite(matrix) >= 0, "a rate or a weight is negative")
    return matrix


def _branches(weights):
    """Rows of shares; a state without any stays."""
    totals = weights.sum(axis=1, keepdims=True)
    return np.where(totals > 0, weights / totals, np.eye(len(weights)))


def _time_matrix(rates, t):
    """The integral of exp(Qx) from 0 to t, by doubling a short step."""
    size, fastest = len(rates), rates.sum(axis=1).max()
    doublings = int(np.ceil(np.log2(max(fastest * t, size)))) + 1
    step = t / 2.0**doublings
    nodes, weights = np.polynomial.legendre.leggauss(12)
    total = sum(w * step / 2 * _transition_matrix(rates, step * (x + 1) / 2) for x, w in zip(nodes, weights))
    matrix = _transition_matrix(rates, step)
    for _ in range(doublings):
        total, matrix = total + matrix @ total, matrix @ matrix
        matrix /= matrix.sum(axis=1, keepdims=True)
    return total


def _span(rates, calendars, start, end):
    """The transition matrix from just after one time to just after another, and the time spent in each state."""
    _require([c.period > 0 and c.first >= 0 for c in calendars], "a period must be above zero, and a first date not negative")
    _require([(end - c.first) / c.period <= 1e6 for c in calendars], "there are more than a million dates")
    events = sorted(
        (float("%.12g" % date), -c.period, k, date)
        for k, c in enumerate(calendars)
        for date in c.first + c.period * np.arange(max(0, np.floor((end - c.first) / c.period)) + 2)
        if start * (1 + 1e-13) < date <= end * (1 + 1e-13)
    )
    matrix, time, now, known = np.eye(len(rates)), np.zeros(rates.shape), max(start, 0), {}
    for _, _, k, date in events + [(0, 0, None, end)]:
        gap = float("%.13g" % max(0, date - now))
        if gap not in known:
            known[gap] = _transition_matrix(rates, gap), _time_matrix(rates, gap)
        matrix, time, now = matrix @ known[gap][0], time + matrix @ known[gap][1], max(now, date)
        if k is not None:
            matrix = matrix @ _branches(calendars[k].links)
    return matrix, time


def _periodic(rates, calendars, initial):
    """The average over the common cycle, in the long run."""
    periods, start = np.array([c.period for c in calendars]), max(c.first for c in calendars)
    cycles = (periods.max() * k for k in range(1, 100001))
    cycle = next((c for c in cycles if np.all(abs(c - periods * np.round(c / periods)) <= 1e-13 * c)), None)
    _require(cycle is not None, "the periods have no common cycle")
    matrix, time = _span(rates, calendars, start, start + cycle)
    np.fill_diagonal(matrix, 0)
    return _long_run(matrix, np.ones(len(rates)), initial @ _span(rates, calendars, -1, start)[0]) @ time / cycle


def _clock_integrals(clock, t):
    """For the chain that runs with the clock: where it is at age t, where it fires by then, and the time in each state."""
    size, law = len(clock.kept), clock.law
    rates = np.pad(clock.kept, (0, 1))
    rates[:size, size] = clock.lost.sum(axis=1)
    if law.delay < inf:
        fired, time = _step(t - law.delay) * _transition_matrix(rates, law.delay), _time_matrix(rates, min(t, law.delay))
    else:
        marks = np.asarray(law.marks, float)
        marks = np.sort(marks[marks > 0])
        end = min([t, marks.max()] + list(marks[law.survival(marks) < 1e-25]))
        shortest = min(end, 1 / max(rates.sum(axis=1).max(), 1e-300), marks[law.cdf(marks) > 0.1].min())
        first = max(0, np.argmax(law.cdf(marks) > 1e-18) - 1)
        points = np.concatenate([[0, end], marks[first:], shortest * 2.0 ** np.arange(-30, 200, 0.5)])
        points = np.unique(points[points <= end])
        nodes, weights = np.polynomial.legendre.leggauss(12)
        fired, time = np.zeros(rates.shape), np.zeros(rates.shape)
        for low, high in zip(points[:-1], points[1:]):
            ages, widths = low + (high - low) * (nodes + 1) / 2, (high - low) * weights / 2
            mass = law.cdf(high) - law.cdf(low) if law.cdf(high) < 0.5 else law.survival(low) - law.survival(high)
            shape = law.density(ages) * widths
            shape = shape / shape.sum() if 1e-300 < shape.sum() < inf else weights / 2
            for age, share, width in zip(ages, shape, widths):
                matrix = _transition_matrix(rates, age)
                fired, time = fired + mass * share * matrix, time + width * law.survival(age) * matrix
    now = law.survival(np.float64(t)) * _transition_matrix(rates, t) if t < inf else 0 * rates
    return now[:size, :size], fired[:size, :size], time[:size, :size]


def _kernels(rates, clocks, t):
    """The local kernel at t, the global kernel at t, and the integral of the local one up to t."""
    total = rates.sum(axis=1)
    stay = np.where(total > 0, -expm1(-total * t) / total, t if t < inf else 1)
    local, kernel, time = np.diag(np.where(total > 0, exp(-total * t), 1)), rates * stay[:, None], np.diag(stay)
    for clock in clocks:
        runs = clock.links.sum(axis=1) > 0
        now, fired, spent = _clock_integrals(clock, t)
        local[runs], time[runs] = now[runs], spent[runs]
        kernel[runs] = (fired @ _branches(clock.links) + spent @ clock.lost)[runs]
    return local, kernel, time


def _regenerative(rates, clocks, initial):
    _, kernel, time = _kernels(rates, clocks, inf)
    np.fill_diagonal(kernel, 0)
    holding = time.sum(axis=1)
    return np.where(holding > 0, _long_run(kernel, holding, initial) / holding, 0) @ time
