"""The maintenance example under periodic inspection, in SimPy: maintenance.py PERIOD HISTORIES."""

import math
import random
import sys
import time

import simpy

MEANS = [4000, 5000, 6000] + [31000] * 7
SERVICED = 3
THRESHOLD = 0.5
SERVICE_LIFE = 175200


def life(mean):
    """A draw from the inverse Gaussian law with a coefficient of variation of 1."""
    square = random.gauss(0, 1) ** 2
    root = 1 + square / 2 - math.sqrt(square + square * square / 4)
    return mean * (root if random.random() * (1 + root) <= 1 else 1 / root)


class Part:
    def __init__(self, env, mean, counts):
        self.born = self.lasts = 0
        self.process = env.process(self.run(env, mean, counts))

    def run(self, env, mean, counts):
        while True:
            self.born, self.lasts = env.now, life(mean)
            try:
                yield env.timeout(self.lasts)
                counts["failures"] += 1
            except simpy.Interrupt:
                counts["replacements"] += 1


def inspect(env, parts, period, counts):
    while True:
        yield env.timeout(period)
        counts["inspections"] += 1
        for part in parts:
            if env.now - part.born >= THRESHOLD * part.lasts:
                part.process.interrupt()


def main(period, histories):
    random.seed(1)
    counts = {"failures": 0, "replacements": 0, "inspections": 0}
    began = time.perf_counter()
    for _ in range(histories):
        env = simpy.Environment()
        parts = [Part(env, mean, counts) for mean in MEANS]
        env.process(inspect(env, parts[:SERVICED], period, counts))
        env.run(until=SERVICE_LIFE)
    rate = sum(counts.values()) / (time.perf_counter() - began)
    print(f"{counts['failures'] / histories:.2f} failures per history, {rate:.0f} events/s")


if __name__ == "__main__":
    main(float(sys.argv[1]), int(sys.argv[2]))
