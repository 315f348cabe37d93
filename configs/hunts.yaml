# The laws that the gate hunts among, by what a method promises. They are written as a suite's families are.
# T is a step from 2 to the horizon, drawn on a log scale. P is a quantile's level, and Q is 1 - P.
mean:
  # A narrow bulk of many values or few, and a far value that comes about once in T steps.
  - "mixture:T*beta:<1..50>,<100..1000000>+<0.3..3>*constant:1"
  - "mixture:T*beta:<100..1000000>,<1..50>+<0.3..3>*constant:0"
  - "mixture:T*beta:<10000..1000000>,<10000..1000000>+<0.3..3>*constant:1"
  - "mixture:T*beta:<10000..1000000>,<10000..1000000>+<0.3..3>*constant:0"
  - "atoms:<0.001..0.9>=T,1=<0.3..3>"
  - "atoms:<0.1..1>=T,0=<0.3..3>"
  - "atoms:0=T,<0.0001..0.05>=T,1=<0.3..3>"
  - "atoms:1=T,<0.95..1>=T,0=<0.3..3>"
  # Any spread.
  - "bernoulli:<0.001..0.999>"
  - "atoms:<0.01..1>=1,<0.01..1>=<0.1..10>,<0.01..1>=<0.1..10>"
  - "beta:<0.05..50>,<0.05..50>"

# The spread changes late, or follows the past, about a constant mean. No random order of a population does that.
mean with replacement:
  - "spread:<0.001..0.1>,1,T,beta:<0.1..3>,<0.1..3>"
  - "spread:<0.001..0.3>,1,T,bernoulli:<0.05..0.95>"
  - "spread:1,<0.001..0.1>,T,bernoulli:<0.05..0.95>"
  - "dependent:<0.02..0.98>"

mean that drifts:
  - "change:<0.6..1>,<0.01..0.4>,T,bernoulli:0.5"
  - "change:<0.01..0.4>,<0.6..1>,T,bernoulli:0.5"
  - "change:<0.9..1>,<0.001..0.1>,T,bernoulli:0.5"
  - "change:<0.001..0.1>,<0.9..1>,T,bernoulli:0.5"
  - "change:<0.9..1>,<0.001..0.1>,T,constant:0.5"
  - "change:<0.001..0.1>,<0.9..1>,T,constant:0.5"
  - "change:<0.3..1>,<0.01..0.7>,T,beta:<50..500>,<50..500>"
  - "change:<0.01..0.7>,<0.3..1>,T,beta:<50..500>,<50..500>"
  - "change:<0.0001..0.01>,<0.001..0.3>,T,bernoulli:0.01"
  - "wave:<0.01..0.4>,<0.6..1>,T,bernoulli:0.5"
  - "wave:<0.6..1>,<0.01..0.4>,T,beta:<50..500>,<50..500>"
  - "walk:<0.1..0.9>,<0.001..0.3>,beta:<1..50>,<1..50>"

quantile:
  # A gap at the level, a tie in that gap, a tie that just spans it, and no ties.
  - "mixture:P*beta:2,<20..200>+Q*beta:<20..200>,2"
  - "atoms:0.2=P,0.8=Q"
  - "mixture:P*beta:2,50+Q*beta:50,2+<0.001..1>*constant:0.5"
  - "atoms:0.2=P,0.5=<0.0001..0.1>,0.8=Q"
  - "mixture:P*constant:0+Q*beta:50,2+<0.001..0.1>*constant:0"
  - "mixture:P*beta:2,50+Q*constant:1+<0.001..0.1>*constant:1"
  - "beta:<0.3..30>,<0.3..30>"
  - "pareto:<1.1..3>,<20..2000>"

policy:
  # A weight of about T that comes about once in T steps, and whose reward differs from the rest.
  - "bandit:T,<0.1..10>,bernoulli:<0.01..0.3>+1,1,bernoulli:<0.7..1>"
  - "bandit:T,<0.1..10>,bernoulli:<0.7..0.99>+1,1,bernoulli:<0.01..0.3>"
  - "bandit:T,<1..100>,beta:<100..1000>,<100..1000>+1,1,constant:1"
  - "bandit:T,<1..100>,beta:<100..1000>,<100..1000>+1,1,constant:0"
  - "heavy-weights:<1.01..2>,bernoulli:<0.01..0.3>+bernoulli:<0.7..1>"
  - "heavy-weights:<1.01..2>,bernoulli:<0.7..0.99>+bernoulli:<0.01..0.3>"

vector:
  # Many coordinates that are independent or nearly so, where a union bound is tight.
  - "correlated:0,1,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5"
  - "categorical:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1:1"
  - "correlated:0,<0.3..1>,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5"
  - "correlated:0,1,<0.3..0.7>,<0.3..0.7>,<0.3..0.7>,<0.3..0.7>,<0.3..0.7>"
  - "dirichlet:<0.05..5>,<0.05..5>,<0.05..5>,<0.05..5>,<0.05..5>"
  # Rare rows that lie far from the rest.
  - "categorical:T:<0.3..3>:<0.3..3>"
  - "dirichlet:T,<0.001..1>,<0.001..1>"
  - "correlated:<0.5..1>,<0.9..1>,<0.0001..0.1>,<0.0001..0.1>"
