# What the paper claims, and what had to be assumed to test it.
title: Two three-term conjugate descent methods
assumed:
  - 'The procedure of the line search and its first step are ours; the paper gives at most the conditions.'
  - 'Bounds are ignored, and fixed variables are held.'
  - A run is cut at 300 s.
notRun:
  - {
      instance: 'BROYDN3D, CUBENE, EIGENA, HATFLDF, HIMMELBA, HIMMELBC, OSCIPANE',
      reason: 'A system of equations, with no objective.',
    }
  - { instance: 'DALLASS, MATRIX2, TAME', reason: It has general constraints. }
comparisons:
  - {
      name: main,
      solvers: [mnttcd, nttcd, fr, hs, dy, cd],
      proposals: [mnttcd, nttcd],
      measures: [iterations, nf, time],
    }
claims:
  - { comparison: main, solver: mnttcd, statistic: wins, measure: iterations, printed: 0.32 }
  - { comparison: main, solver: nttcd, statistic: wins, measure: nf, printed: 0.39 }
  - { comparison: main, solver: nttcd, statistic: wins, measure: time, printed: 0.26 }
