# Fifteen real columns, as histograms scaled from the stated range to [0,1]. It is frozen: any change needs a new version.
# They were chosen before any method was run on them. Nothing is tuned here, so there is no tuning seed.
version: real-1
seed: 1
each-family: 3
prefix: "reseed:#,"

families:
  conversions:
    # Whether each of 90,189 players of Cookie Cats came back after a day, and after a week: `retention_1` and `retention_7`.
    # Tactile Entertainment, published through DataCamp; no licence is stated.
    - "atoms:0=50036,1=40153"
    - "atoms:0=73408,1=16781"
    # `click`, for 10,000 items shown at random in the men's campaign. Open Bandit Dataset: Saito, Aihara, Matsutani and
    # Narita (2020), the sample in st-tech/zr-obp, Apache 2.0.
    - "atoms:0=9954,1=46"
  spending:
    # `dollar_value` of 69,659 orders at CDNOW, from $0 to a cap of $500 (21 above it), to $5 and from $100 on to $50.
    # CDNOW_master.txt in CamDavidsonPilon/lifetimes, MIT.
    - "atoms:0=85,0.01=1411,0.02=8301,0.03=15823,0.04=4574,0.05=6930,0.06=6779,0.07=3272,0.08=4184,0.09=3167,0.1=2150,0.11=2044,0.12=1792,0.13=1226,0.14=1172,0.15=909,0.16=717,0.17=682,0.18=587,0.19=460,0.2=1651,0.3=1066,0.4=357,0.5=148,0.6=71,0.7=47,0.8=19,0.9=9,1=26"
    # `meddol`, the medical expenses of 20,190 person-years, from $0 to a cap of $10,000 (16 above it), to $5 and from $10 on to
    # one digit. The RAND Health Insurance Experiment, as in statsmodels; public domain.
    - "atoms:0=4647,0.0005=865,0.001=1568,0.002=1613,0.003=1355,0.004=1201,0.005=1025,0.006=821,0.007=628,0.008=598,0.009=444,0.01=1669,0.02=1203,0.03=574,0.04=359,0.05=254,0.06=198,0.07=156,0.08=152,0.09=120,0.1=362,0.2=213,0.3=61,0.4=34,0.5=17,0.6=8,0.7=13,0.8=11,0.9=2,1=19"
    # `tip` of 6,433 taxi rides, from $0 to a cap of $20 (6 above it), to 50 cents.
    # New York City's Taxi and Limousine Commission, as in mwaskom/seaborn-data; no licence is stated.
    - "atoms:0=2326,0.025=45,0.05=440,0.075=428,0.1=913,0.125=590,0.15=515,0.175=266,0.2=210,0.225=132,0.25=130,0.275=57,0.3=53,0.325=40,0.35=27,0.375=30,0.4=27,0.425=29,0.45=18,0.475=17,0.5=19,0.525=17,0.55=17,0.575=14,0.6=27,0.625=4,0.65=14,0.675=3,0.7=3,0.75=1,0.775=9,0.825=3,0.85=1,0.9=1,0.925=1,1=6"
  latencies:
    # The 2,306 requests to hosted language models that succeeded, in ray-project/llmperf-leaderboard (2023), Apache 2.0.
    # `ttft_s`, from 0 to a cap of 10 s (52 above it), to 0.1 s and from 2 s on to 1 s.
    - "atoms:0.02=491,0.03=335,0.04=309,0.05=290,0.06=216,0.07=106,0.08=41,0.09=25,0.1=104,0.11=45,0.12=13,0.13=6,0.14=1,0.16=2,0.17=46,0.18=3,0.19=3,0.2=34,0.3=14,0.4=58,0.5=35,0.6=55,0.7=8,0.8=11,0.9=1,1=54"
    # `end_to_end_latency_s`, from 0 to a cap of 50 s (8 above it), to 0.5 s and from 10 s on to 5 s.
    - "atoms:0.01=32,0.02=196,0.03=220,0.04=316,0.05=285,0.06=190,0.07=271,0.08=158,0.09=62,0.1=125,0.11=42,0.12=9,0.13=47,0.14=92,0.15=35,0.16=12,0.17=8,0.18=20,0.19=4,0.2=107,0.3=45,0.4=12,0.5=6,0.6=1,0.7=2,0.9=1,1=8"
    # `value`, 2,500 travel times in the Twin Cities, from 0 to a cap of 5,000 (1 above it), to 25 and from 500 on to 250.
    # Minnesota Department of Transportation: TravelTime_387.csv in the Numenta Anomaly Benchmark, MIT.
    - "atoms:0=8,0.005=24,0.01=51,0.015=77,0.02=252,0.025=264,0.03=275,0.035=210,0.04=151,0.045=128,0.05=116,0.055=104,0.06=81,0.065=70,0.07=56,0.075=53,0.08=59,0.085=48,0.09=40,0.095=19,0.1=130,0.15=129,0.2=80,0.25=26,0.3=7,0.35=14,0.4=7,0.45=4,0.55=7,0.6=3,0.75=2,0.9=1,0.95=2,1=2"
  ratings:
    # books.csv in Zygmunt Zając's goodbooks-10k, CC BY-SA 4.0. `ratings_1` to `ratings_5` of its first book: 4,942,365
    # ratings, from 1 to 5 stars. Then `average_rating` of its 10,000 books, from 1 to 5, to a tenth.
    - "atoms:0=66715,0.25=127936,0.5=560092,0.75=1481305,1=2706317"
    - "atoms:0.375=1,0.425=1,0.45=6,0.475=2,0.5=9,0.525=20,0.55=38,0.575=61,0.6=116,0.625=227,0.65=331,0.675=643,0.7=1020,0.725=1378,0.75=1701,0.775=1432,0.8=1392,0.825=1003,0.85=355,0.875=188,0.9=51,0.925=19,0.95=6"
    # `DoleLR`: where 944 voters placed a candidate, from 1 (left) to 7 (right).
    # American National Election Studies (1996), as in statsmodels; public domain.
    - "atoms:0=13,0.166667=31,0.333333=43,0.5=87,0.666667=195,0.833333=460,1=115"
  model scores:
    # FiveThirtyEight, checking-our-work-data, CC BY 4.0. `prob1` of 15,748 games in mlb_games.csv, to 0.02.
    - "atoms:0.24=4,0.26=7,0.28=15,0.3=62,0.32=92,0.34=148,0.36=246,0.38=346,0.4=462,0.42=697,0.44=838,0.46=966,0.48=1114,0.5=1289,0.52=1266,0.54=1349,0.56=1289,0.58=1255,0.6=1116,0.62=908,0.64=781,0.66=556,0.68=414,0.7=227,0.72=154,0.74=89,0.76=34,0.78=20,0.8=3,0.82=1"
    # `round_3` of 1,024 forecasts in tennis_men.csv, to 0.05.
    - "atoms:0=786,0.05=47,0.1=24,0.15=13,0.2=6,0.25=6,0.3=7,0.35=6,0.4=3,0.45=2,0.5=3,0.55=5,0.6=3,0.65=7,0.7=5,0.75=3,0.8=6,0.85=3,0.9=5,0.95=3,1=81"
    # The Brier score (`prob1` − `prob1_outcome`)² of 1,889 games in nfl_games.csv, to 0.025.
    - "atoms:0=39,0.025=150,0.05=152,0.075=138,0.1=147,0.125=141,0.15=111,0.175=104,0.2=106,0.225=92,0.25=70,0.275=72,0.3=80,0.325=47,0.35=60,0.375=53,0.4=50,0.425=42,0.45=33,0.475=42,0.5=28,0.525=22,0.55=16,0.575=26,0.6=15,0.625=12,0.65=11,0.675=6,0.7=6,0.725=7,0.75=5,0.775=3,0.8=2,0.825=1"
