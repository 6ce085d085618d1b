# What the paper claims, and what had to be assumed to test it.
title: Hybrid three-term methods with a modified secant condition
assumed:
  - "Andrei's standard starts. The third size, printed as 60000, is taken as 6000."
  - 'The procedure of the line search and its first step are ours; the paper gives at most the conditions.'
  - t = 0.1 for mttdl.
  - 'As in the paper, a run that ends because f changed little counts as solved, however large its gradient.'
  - A run is cut at 30 s.
comparisons:
  - { name: rivals, solvers: [httcgsc, mttdl, tths], measures: [iterations, nf+ng, time] }
  - { name: acceleration, solvers: [httcgsc (accelerated), httcgsc], measures: [iterations, nf+ng, time] }
claims:
  - { comparison: rivals, solver: httcgsc, statistic: wins, measure: iterations, printed: 0.53 }
  - { comparison: rivals, solver: mttdl, statistic: wins, measure: iterations, printed: 0.35 }
  - { comparison: rivals, solver: tths, statistic: wins, measure: iterations, printed: 0.41 }
  - { comparison: rivals, solver: httcgsc, statistic: wins, measure: nf+ng, printed: 0.69 }
  - { comparison: rivals, solver: mttdl, statistic: wins, measure: nf+ng, printed: 0.14 }
  - { comparison: rivals, solver: tths, statistic: wins, measure: nf+ng, printed: 0.22 }
  - { comparison: rivals, solver: httcgsc, statistic: wins, measure: time, printed: 0.12 }
  - { comparison: rivals, solver: mttdl, statistic: wins, measure: time, printed: 0.31 }
  - { comparison: rivals, solver: tths, statistic: wins, measure: time, printed: 0.46 }
  - {
      comparison: acceleration,
      solver: httcgsc (accelerated),
      statistic: wins,
      measure: iterations,
      printed: 0.73,
    }
  - { comparison: acceleration, solver: httcgsc, statistic: wins, measure: iterations, printed: 0.36 }
  - {
      comparison: acceleration,
      solver: httcgsc (accelerated),
      statistic: wins,
      measure: nf+ng,
      printed: 0.72,
    }
  - { comparison: acceleration, solver: httcgsc, statistic: wins, measure: nf+ng, printed: 0.35 }
  - { comparison: acceleration, solver: httcgsc (accelerated), statistic: wins, measure: time, printed: 0.59 }
  - { comparison: acceleration, solver: httcgsc, statistic: wins, measure: time, printed: 0.28 }
