# What the paper claims, and what had to be assumed to test it.
title: 'Extended Dai–Yuan conjugate gradient strategy for large-scale unconstrained optimization with applications to compressive sensing'
assumed:
  - 'Algorithm 1 never grows its two windows, though the text intends 10. Both forms are run.'
  - 'Bounds are ignored, and fixed variables are held.'
  - A run on a CUTEst problem is cut at 300 s.
  - 'Sensing: ε stops at 1e-6 and β is not scaled by 1e-9, as the printed values do not converge. The 26 steps in which ε falls are steepest descent for every rule.'
  - 'Sensing: each instance is drawn once, where the paper averages five runs. The start is 0, and nf counts products.'
  - 'Sensing: the paper plots the error against iterations on eight instances. That lead is judged by the mean SNR at the end of all runs.'
comparisons:
  - {
      name: 'η',
      solvers: [nscg, 'nscg:eta=0.15', 'nscg:eta=0.45', 'nscg:eta=0.85'],
      measures: [iterations, nf, time],
    }
  - { name: rivals, solvers: [nscg, dy, fr, prp, hz], measures: [iterations, nf, time] }
  - {
      name: 'rivals, windows 0',
      solvers: [nscg (windows 0), dy (windows 0), fr (windows 0), prp (windows 0), hz (windows 0)],
      measures: [iterations, nf, time],
    }
  - {
      name: sensing,
      study: sensing.yaml,
      solvers: [nscg, dy, fr, prp, hz],
      measures: [iterations, nf, time, snr],
    }
  - {
      name: 'sensing, windows 0',
      study: sensing-windows-0.yaml,
      solvers: [nscg (windows 0), dy (windows 0), fr (windows 0), prp (windows 0), hz (windows 0)],
      measures: [iterations, nf, time, snr],
    }
claims:
  - { comparison: 'η', solver: nscg, statistic: wins, measure: iterations, printed: 0.37 }
  - { comparison: 'η', solver: nscg, statistic: wins, measure: nf, printed: 0.33 }
  - { comparison: 'η', solver: nscg, statistic: wins, measure: time, printed: 0.3 }
  - { comparison: rivals, solver: nscg, statistic: wins, measure: iterations, printed: 0.3 }
  - { comparison: rivals, solver: nscg, statistic: wins, measure: nf, printed: 0.39 }
  - { comparison: rivals, solver: nscg, statistic: wins, measure: time, printed: 0.3 }
  - {
      comparison: 'rivals, windows 0',
      solver: nscg (windows 0),
      statistic: wins,
      measure: iterations,
      printed: 0.3,
    }
  - { comparison: 'rivals, windows 0', solver: nscg (windows 0), statistic: wins, measure: nf, printed: 0.39 }
  - {
      comparison: 'rivals, windows 0',
      solver: nscg (windows 0),
      statistic: wins,
      measure: time,
      printed: 0.3,
    }
  - { comparison: sensing, solver: nscg, statistic: wins, measure: iterations, printed: 0.46 }
  - { comparison: sensing, solver: nscg, statistic: wins, measure: nf, printed: 0.62 }
  - { comparison: sensing, solver: nscg, statistic: wins, measure: time, printed: 0.53 }
  - { comparison: sensing, solver: nscg, statistic: leads, measure: snr }
  - {
      comparison: 'sensing, windows 0',
      solver: nscg (windows 0),
      statistic: wins,
      measure: iterations,
      printed: 0.46,
    }
  - {
      comparison: 'sensing, windows 0',
      solver: nscg (windows 0),
      statistic: wins,
      measure: nf,
      printed: 0.62,
    }
  - {
      comparison: 'sensing, windows 0',
      solver: nscg (windows 0),
      statistic: wins,
      measure: time,
      printed: 0.53,
    }
  - { comparison: 'sensing, windows 0', solver: nscg (windows 0), statistic: leads, measure: snr }
