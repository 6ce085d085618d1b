# What the paper claims, and what had to be assumed to test it.
title: A descent-safeguarded PRP-type conjugate gradient with global convergence and CUTEst benchmarks
assumed:
  - 'The paper prints no sizes: each file is run at its listed size nearest 1000, or 100 to 200 where an evaluation costs O(n²). Its final values show that some of its own were larger, such as 10,000 for COSINE.'
  - hz+ under the same search stands in for CG_DESCENT 6.8.
  - "The paper states strong Wolfe conditions, and that it ran in Hager and Zhang's software. So each rule runs twice with its constants: under Moré and Thuente's search, and under the approximate Wolfe search, whose first step fits a parabola."
  - 'At most 100,000 iterations.'
  - 'Bounds are ignored, and fixed variables are held.'
  - A run is cut at 120 s.
comparisons:
  - { name: strong Wolfe, solvers: [ahprp, hz+, dl+], measures: [iterations, nf, ng, time] }
  - name: approximate Wolfe
    solvers: [ahprp (approximate), hz+ (approximate), dl+ (approximate)]
    measures: [iterations, nf, ng, time]
claims:
  - { comparison: strong Wolfe, solver: ahprp, statistic: leads, measure: iterations }
  - { comparison: strong Wolfe, solver: ahprp, statistic: leads, measure: nf }
  - { comparison: strong Wolfe, solver: ahprp, statistic: leads, measure: ng }
  - { comparison: strong Wolfe, solver: ahprp, statistic: leads, measure: time }
  - { comparison: approximate Wolfe, solver: ahprp (approximate), statistic: leads, measure: iterations }
  - { comparison: approximate Wolfe, solver: ahprp (approximate), statistic: leads, measure: nf }
  - { comparison: approximate Wolfe, solver: ahprp (approximate), statistic: leads, measure: ng }
  - { comparison: approximate Wolfe, solver: ahprp (approximate), statistic: leads, measure: time }
  - { says: ahprp beats HS+TA, untestable: The paper does not define that method. }
  - { says: Its image restoration, untestable: The paper names the task but gives no setting or result. }
