function matrix = entries(n, list)
  % Each row of the list is a row, a column and a value to add there.
  matrix = full(sparse(list(:, 1), list(:, 2), list(:, 3), n, n));
  require(all_finite(matrix) >= 0, 'a rate or a weight is negative');
end

function shares = branches(weights)
  % Rows of shares; a state without any stays.
  totals = sum(weights, 2);
  shares = weights ./ (totals + (totals == 0)) + diag(totals == 0);
end

function total = time_matrix(rates, t)
  % The integral of exp(Qx) from 0 to t, by doubling a short step.
  doublings = ceil(log2(max(max(sum(rates, 2)) * t, size(rates, 1)))) + 1;
  step = t / 2 ^ doublings;
  [nodes, weights] = gauss_rule(12);
  total = 0;
  for k = 1:numel(nodes)
    total = total + weights(k) * step * transition_matrix(rates, step * nodes(k));
  end
  matrix = transition_matrix(rates, step);
  for k = 1:doublings
    total = total + matrix * total;
    matrix = matrix * matrix;
    matrix = matrix ./ sum(matrix, 2);
  end
end

function [matrix, time] = date_span(rates, calendars, start, stop)
  % The transition matrix from just after one time to just after another, and the time spent in each state.
  events = zeros(0, 4);
  for k = 1:numel(calendars)
    c = calendars{k};
    require(c.period > 0 & c.first >= 0, 'a period must be above zero, and a first date not negative');
    require((stop - c.first) / c.period <= 1e6, 'there are more than a million dates');
    dates = c.first + c.period * (0:max(0, floor((stop - c.first) / c.period)) + 1)';
    dates = dates(dates > start * (1 + 1e-13) & dates <= stop * (1 + 1e-13));
    events = [events; round(1e12 * dates / max(stop, realmin)), 0 * dates - c.period, 0 * dates + k, dates];
  end
  events = [sortrows(events); 0, 0, 0, stop];
  matrix = full(eye(size(rates)));
  time = zeros(size(rates));
  reached = max(start, 0);
  for k = 1:size(events, 1)
    gap = max(0, events(k, 4) - reached);
    time = time + matrix * time_matrix(rates, gap);
    matrix = matrix * transition_matrix(rates, gap);
    reached = reached + gap;
    if events(k, 3) > 0
      matrix = matrix * branches(calendars{events(k, 3)}.links);
    end
  end
end

function p = periodic(rates, calendars, initial)
  % The average over the common cycle, in the long run.
  periods = cellfun(@(c) c.period, calendars);
  start = max(cellfun(@(c) c.first, calendars));
  cycles = max(periods) * (1:100000)';
  cycle = cycles(find(all(abs(cycles - periods .* round(cycles ./ periods)) <= 1e-13 * cycles, 2), 1));
  require(~isempty(cycle), 'the periods have no common cycle');
  [matrix, time] = date_span(rates, calendars, start, start + cycle);
  p = long_run(matrix - diag(diag(matrix)), ones(size(initial)), initial * date_span(rates, calendars, -1, start)) * time / cycle;
end

function [alive, fired, time] = clock_integrals(timer, t)
  % For the chain that runs with the clock: where it is at age t, where it fires by then, and the time in each state.
  n = size(timer.kept, 1);
  law = timer.law;
  rates = [timer.kept, sum(timer.lost, 2); zeros(1, n + 1)];
  fired = zeros(n + 1);
  time = fired;
  alive = fired;
  if law.delay < inf
    fired = unit_step(t - law.delay) * transition_matrix(rates, law.delay);
    time = time_matrix(rates, min(t, law.delay));
  else
    marks = law.marks(law.marks > 0);
    marks = sort(marks(:)');
    stop = min([t, max(marks), marks(law.survival(marks) < 1e-25)]);
    shortest = min([stop, 1 / max(sum(rates, 2)), marks(law.cdf(marks) > 0.1)]);
    points = [0, stop, marks(max(1, find(law.cdf(marks) > 1e-18, 1) - 1):end), shortest * 2 .^ (-30:0.5:200)];
    points = unique(points(points <= stop));
    [nodes, weights] = gauss_rule(12);
    for k = 2:numel(points)
      ages = points(k - 1) + (points(k) - points(k - 1)) * nodes;
      mass = choose(law.cdf(points(k)) < 0.5, diff(law.cdf(points(k - 1:k))), -diff(law.survival(points(k - 1:k))));
      shape = law.density(ages) .* weights;
      if ~(sum(shape) > 1e-300 && sum(shape) < inf)
        shape = weights;
      end
      staying = (points(k) - points(k - 1)) * weights .* law.survival(ages);
      for i = 1:numel(ages)
        matrix = transition_matrix(rates, ages(i));
        fired = fired + mass * shape(i) / sum(shape) * matrix;
        time = time + staying(i) * matrix;
      end
    end
  end
  if t < inf
    alive = law.survival(t) * transition_matrix(rates, t);
  end
  alive = alive(1:n, 1:n);
  fired = fired(1:n, 1:n);
  time = time(1:n, 1:n);
end

function [local, kernel, time] = clock_kernels(rates, clocks, t)
  % The local kernel at t, the global kernel at t, and the integral of the local one up to t.
  total = sum(rates, 2);
  stay = -expm1(-total * t) ./ total;
  stay(total == 0) = choose(t < inf, t, 1);
  staying = exp(-total * t);
  staying(total == 0) = 1;
  local = full(diag(staying));
  kernel = rates .* stay;
  time = full(diag(stay));
  for k = 1:numel(clocks)
    runs = sum(clocks{k}.links, 2) > 0;
    [alive, fired, spent] = clock_integrals(clocks{k}, t);
    local(runs, :) = alive(runs, :);
    time(runs, :) = spent(runs, :);
    kernel(runs, :) = fired(runs, :) * branches(clocks{k}.links) + spent(runs, :) * clocks{k}.lost;
  end
end

function p = regenerative(rates, clocks, initial)
  [~, kernel, time] = clock_kernels(rates, clocks, inf);
  holding = sum(time, 2)';
  p = (long_run(kernel - diag(diag(kernel)), holding, initial) ./ (holding + (holding == 0))) * time;
end
