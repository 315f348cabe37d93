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

  # Who enters the leaderboard untuned: every method, and two as their authors ran them.
  field: [$all, "dkelly:20", "conjmix-eb:1,nested"]

  # What `csbench leaderboard --tune` chooses among: six settings of each method, its authors' own included.
  candidates:
    - [hedged, "hedged:{0.25,0.75,0.9,0.97,0.99}"]
    - [conbo, "conbo:{0.25,0.75,0.9,0.97,0.99}"]
    - [agrapa, "agrapa:{0.25,0.75,0.9,0.97,0.99}"]
    - [grapa, "grapa:{0.25,0.75,0.9,0.97,0.99}"]
    - [halley, "halley:{0.25,0.5,0.75,0.9,0.99}"]
    - [lbow, "lbow:{0.25,0.75,0.9,0.97,0.99}"]
    - [ons, "ons:{0.1,0.25,0.75,0.9,0.99}"]
    - [dkelly, "dkelly:{5,20,30,50,100}"]
    - "conjmix-eb:{0.03,0.1,0.3,1,3,10},nested"
    - [hr, "hr:{0.1,0.1; 0.25,0.25; 0.35,0.35; 1,1; 2,2}"]
    - [fast-up, "fast-up:{0.1,0.1; 0.25,0.25; 0.35,0.35; 1,1; 2,2}"]
    - "lbup:{1,2,3,4,5,10}"
    - [precise-a-co96, "precise-a-co96:{2,3,4,5,10}"]
    - "hybrid:{1; 2; 3; 5; 3,1000; 5,1000}"
    - [sided-up, "sided-up:{0.2,0.5; 0.5,0.5; 0.2,0.25; 0.35,0.25; 0.35,1}"]
    - [ladder, "ladder:{2,4,6,10,12}"]
