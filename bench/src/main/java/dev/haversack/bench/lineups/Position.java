package dev.haversack.bench.lineups;

/**
 * A position, with how many a line-up needs, and its players' range of salaries and usual points for each 1000 of it.
 */
enum Position {
    QB(1, 1, 4000, 8500, 2.7),
    RB(2, 3, 4000, 9500, 2.2),
    WR(3, 4, 3000, 9300, 2.2),
    TE(1, 2, 2500, 7500, 2.0),
    DST(1, 1, 2200, 4200, 2.3);

    final int fewest;
    final int most;
    final int lowestSalary;
    final int highestSalary;
    final double pointsPerThousand;

    Position(int fewest, int most, int lowestSalary, int highestSalary, double pointsPerThousand) {
        this.fewest = fewest;
        this.most = most;
        this.lowestSalary = lowestSalary;
        this.highestSalary = highestSalary;
        this.pointsPerThousand = pointsPerThousand;
    }
}
