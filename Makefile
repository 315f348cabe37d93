# Without the redirection, make before 4.3 would look for a program named "command" and start no shell.
MVN ?= $(if $(shell command -v mvn 2>/dev/null),mvn,./mvnw) -B -ntp
PYTHON ?= python3
PREFIX ?= $(HOME)/.local
ROOT = $(DESTDIR)$(PREFIX)
JAR := target/csbench.jar
BENCH_JAR := target/bench/csbench.jar
CSBENCH := java -jar $(JAR)
SOURCES := pom.xml $(shell find src/main experiments configs schema published examples/starter -type f 2>/dev/null)
METHODS ?=
PLUGIN ?=
JMH ?=
# Options of `csbench leaderboard`, such as --track audit --rerun.
BOARD ?=
# The runs behind each row of `make coverage`.
RUNS ?= 1000
# The Spark that `make spark` fetches, and those that `make spark-test` tries.
SPARK ?= 4.3.0
SPARKS ?= 3.5.10 $(SPARK)

.PHONY: build wheel test verify lint-java type-check lint-python format reproduce papers results leaderboard tune gate-power publish bench coverage spark spark-test docs-test install uninstall clean

build: $(JAR)

$(JAR): $(SOURCES)
	$(MVN) -q -Dmaven.test.skip package
	@touch $@

wheel: $(JAR)
	rm -f target/*.whl
	$(PYTHON) src/python/backend.py target

# Compiling and packaging leave a core idle, and the lint takes it. CSBENCH_ALL_TESTS=1 adds the tests tagged slow.
test:
	$(MAKE) -j2 lint-java verify

verify:
	$(MVN) -Pchecks verify $(if $(CSBENCH_ALL_TESTS),-Dcsbench.excluded=none)

lint-java:
	nice -n 19 $(MVN) -q checkstyle:check spotless:check

type-check:
	$(MVN) -q -Pchecks test-compile

lint-python:
	ruff format --check
	ruff check
	mypy

format:
	$(MVN) -q spotless:apply
	$(if $(shell command -v ruff 2>/dev/null),ruff format)

# Timings differ from run to run, so this writes beside the committed results, which only `make results` replaces.
reproduce: $(JAR)
	$(CSBENCH) reproduce --fresh --out results/reproduced

# Numbers that differ from the published ones are the reason to run this, so they do not stop it.
results: $(JAR)
	rm -f results/README.md
	$(CSBENCH) reproduce --fresh || test -f results/README.md

papers: $(JAR)
	$(CSBENCH) run experiments/papers/*.yaml --out results/papers

leaderboard: $(JAR)
	$(CSBENCH) leaderboard --for-publication $(BOARD)

tune: $(JAR)
	$(CSBENCH) leaderboard --tune $(BOARD)
	mkdir -p published
	cp results/leaderboard/tuning.csv published/

gate-power:
	$(MVN) -q test -Dtest='GateTest#measuresItsPower' -Dgate.trials=3

# Copies the results that the jar is to carry.
publish:
	mkdir -p published
	if [ -f results/leaderboard/scores.json ]; then \
		gzip -9nc results/leaderboard/scores.json > published/scores.json.gz && cp results/leaderboard/tuning.csv published/; \
	fi
	for name in figure1 figure2 figure3 lbup-orders long-run width-cost; do \
		gzip -9nc results/$$name/summary.csv > published/$$name.csv.gz || exit 1; \
	done

$(BENCH_JAR): $(SOURCES) $(shell find src/jmh -type f)
	$(MVN) -q -Pbench -Dmaven.test.skip package
	@touch $@

bench: $(BENCH_JAR)
	java -cp $(BENCH_JAR)$(if $(PLUGIN),:$(PLUGIN)) org.csbench.internal.bench.Bench $(METHODS) $(JMH)

coverage:
	$(MVN) -q test -Dcsbench.excluded=none -Dtest=DesignCoverageTest,SignsTest,DefaultsCostTest -Dcoverage.runs=$(RUNS) -Dcoverage.steps=2000

target/spark/%/jars:
	$(MVN) -q -f src/spark/home/pom.xml dependency:copy-dependencies -DoutputDirectory="$(CURDIR)/$@.draft" \
		-Dcsbench.spark=$* -Dcsbench.scala=$(if $(filter 3.%,$*),2.12,2.13)
	mv $@.draft $@

spark: target/spark/$(SPARK)/jars
	$(MVN) -q -Pspark -Dmaven.test.skip package
	rm -rf target/spark/jars
	ln -s $(SPARK)/jars target/spark/jars
	cp src/bin/csbench-spark target/spark/csbench

spark-test: $(SPARKS:%=target/spark/%/jars)
	$(MVN) -Pspark,checks verify -Dcsbench.sparks="$(SPARKS)"

docs-test:
	$(MVN) test-compile failsafe:integration-test failsafe:verify -Dit.test=NewcomerIT -Dcsbench.newcomer=true

install: $(JAR)
	mkdir -p "$(ROOT)/bin" "$(ROOT)/lib/csbench" "$(ROOT)/share/bash-completion/completions"
	install -m 644 $(JAR) "$(ROOT)/lib/csbench/csbench.jar"
	install -m 755 src/bin/csbench "$(ROOT)/bin/csbench"
	$(CSBENCH) completion > "$(ROOT)/share/bash-completion/completions/csbench"
	rm -f "$(ROOT)/lib/csbench/csbench.jsa"
	$(if $(DESTDIR),,-src/bin/archive-classes "$(ROOT)/lib/csbench")

uninstall:
	rm -f "$(ROOT)/bin/csbench" "$(ROOT)/share/bash-completion/completions/csbench"
	rm -rf "$(ROOT)/lib/csbench"

clean:
	rm -rf target
