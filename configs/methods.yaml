# Sets of methods. Any experiment can name one as $paper and so on; $all is every registered method.
sets:
  # The two kinds of row in the paper's Figures 2 and 3. Its time curves measure the literal O(t) forms of PRECiSE.
  paper-first-row: [up, cb, hr, precise-co96:literal, precise-a-co96, precise-r70:literal, "lbup:{1..3}"]
  paper-second-row: [up, precise-co96:literal, precise-a-co96, "lbup:{1..3}", "hybrid:{1..3}"]
  paper: [$paper-first-row, $paper-second-row]

  # The paper's methods in their constant-cost forms.
  paper-fast: [fast-up, cb, hr, precise-co96, precise-a-co96, precise-r70, "lbup:{1..3}", "hybrid:{1..3}"]

  # The valid methods that the paper cites but does not run.
  rivals: [hedged, agrapa, grapa, lbow, dkelly, conbo, prpl-eb, prpl-hoeffding, conjmix-eb]
