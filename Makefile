MVN ?= mvn -B -ntp
JAR := target/csbench.jar
CSBENCH := java -jar $(JAR)
SOURCES := pom.xml $(shell find src/main experiments configs schema -type f 2>/dev/null)
METHODS ?=
PLUGIN ?=

.PHONY: coverage build test format reproduce leaderboard bench clean

build: $(JAR)

$(JAR): $(SOURCES)
	$(MVN) -q -Dmaven.test.skip package
	@touch $@

test:
	$(MVN) -Pchecks verify

format:
	$(MVN) -q spotless:apply

reproduce: $(JAR)
	$(CSBENCH) reproduce --fresh

leaderboard: $(JAR)
	$(CSBENCH) leaderboard

bench:
	$(MVN) -q -Pbench -Dmaven.test.skip package
	java -cp target/bench/csbench.jar$(if $(PLUGIN),:$(PLUGIN)) org.csbench.internal.bench.Bench $(METHODS)

coverage:
	$(MVN) -q test -Dtest=DesignCoverageTest -Dcoverage.runs=2000 -Dcoverage.steps=2000

clean:
	rm -rf target
