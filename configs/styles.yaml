# One colour and dash for each method, in every figure. Most colours come from the colour-blind-safe palettes of
# Okabe and Ito and of Paul Tol, and no two in a row of the paper's figures share a hue.
# A method that is not listed gets a style from its name.
styles:
  up:                   {colour: "#000000", dash: solid}
  "up:1,1":             {colour: "#000000", dash: solid}
  fast-up:              {colour: "#000000", dash: dashed}
  "fast-up:1,1":        {colour: "#888888", dash: dash-dot}
  "fast-up:0.1,0.1":    {colour: "#888888", dash: dotted}
  ladder:               {colour: "#CC0044", dash: solid}
  sided-up:             {colour: "#0072B2", dash: solid}
  cb:                   {colour: "#888888", dash: solid}
  hr:                   {colour: "#E69F00", dash: long-dashed}
  "hr:1,1":             {colour: "#E69F00", dash: long-dashed}
  hr-outer:             {colour: "#E69F00", dash: dotted}
  precise-co96:         {colour: "#117733", dash: solid}
  precise-co96:literal: {colour: "#117733", dash: dash-dot}
  precise-a-co96:       {colour: "#AA4499", dash: dashed}
  precise-r70:          {colour: "#8C510A", dash: dotted}
  precise-r70:literal:  {colour: "#8C510A", dash: dashed}
  lbup:                 {colour: "#332288", dash: solid}
  lbup:1:               {colour: "#56B4E9", dash: solid}
  lbup:2:               {colour: "#D55E00", dash: dashed}
  lbup:3:               {colour: "#332288", dash: dash-dot}
  lbup:4:               {colour: "#44AA99", dash: long-dashed}
  lbup:5:               {colour: "#AA4499", dash: dotted}
  hybrid:               {colour: "#44AA99", dash: solid}
  hybrid:1:             {colour: "#999933", dash: long-dashed}
  hybrid:2:             {colour: "#EE99AA", dash: dash-dot}
  hybrid:3:             {colour: "#44AA99", dash: dotted}
  hedged:               {colour: "#8C510A", dash: solid}
  conbo:                {colour: "#56B4E9", dash: dashed}
  dkelly:               {colour: "#E69F00", dash: solid}
  agrapa:               {colour: "#AA4499", dash: solid}
  grapa:                {colour: "#009E73", dash: solid}
  lbow:                 {colour: "#D55E00", dash: dash-dot}
  ons:                  {colour: "#999933", dash: solid}
  prpl-eb:              {colour: "#44AA99", dash: dashed}
  prpl-hoeffding:       {colour: "#999933", dash: dash-dot}
  conjmix-eb:           {colour: "#117733", dash: long-dashed}
  star:                 {colour: "#332288", dash: dotted}
  ge:                   {colour: "#117733", dash: dotted}
  hedged-ci:            {colour: "#8C510A", dash: long-dashed}
  clt:                  {colour: "#D55E00", dash: dotted}
  asymptotic:           {colour: "#888888", dash: dotted}
