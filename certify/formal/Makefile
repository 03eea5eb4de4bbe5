# make [program] builds the checker, and make audit checks its proofs again. Neither writes beside the sources.
BUILD ?= ../../build/formal
PROGRAM ?= $(BUILD)/../bin/covrad-check-formal

# Each uses only those before it.
theories := Spec Lists Table Number Vector Power Norm Enclosure Measure Hint Groups Levels Root Certificate Tree \
  Balance Planar Solution Bound Tokens Parser Checker
sources := $(wildcard advice/*.ml driver/*.ml)
coq := coqc -q -noglob -R ../theories Covrad

.PHONY: program audit
.DELETE_ON_ERROR:
program: $(PROGRAM)

# Compiled from a copy, since Coq leaves its caches beside the source.
define theory
$(BUILD)/theories/$1.vo: theories/$1.v $(previous)
	@echo "proving $1.v"
	@mkdir -p $(BUILD)/theories && cp theories/$1.v $(BUILD)/theories
	@cd $(BUILD)/theories && $(coq) $1.v
previous := $(BUILD)/theories/$1.vo
endef
$(foreach name,$(theories),$(eval $(call theory,$(name))))

$(BUILD)/extracted/Checker.ml: theories/Extract.v $(BUILD)/theories/Checker.vo
	@rm -rf $(@D) && mkdir -p $(@D) && cp $< $(@D)
	@cd $(@D) && $(coq) Extract.v

$(PROGRAM): $(BUILD)/extracted/Checker.ml $(sources) Makefile
	@echo "compiling $(@F)"
	@rm -rf $(BUILD)/ocaml && mkdir -p $(BUILD)/ocaml $(@D)
	@cp $(BUILD)/extracted/*.ml* $(sources) $(BUILD)/ocaml
	@cd $(BUILD)/ocaml && ocamlfind ocamlopt -package zarith -linkpkg -inline 100 \
	  $$(ocamlfind ocamldep -sort *.mli *.ml) -o program
	@mv $(BUILD)/ocaml/program $@

audit: $(BUILD)/theories/Checker.vo
	@tests/audit.sh $(BUILD)/theories $(theories)
