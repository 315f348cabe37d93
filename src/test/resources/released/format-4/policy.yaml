name: policy
problem: policy
horizon: 40
at: [10, 40]
seeds: "0..2"
distributions: ["bandit:1,1,beta:2,2+9,0,beta:1,3"]
methods: [up, policy-ladder]
