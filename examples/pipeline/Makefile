# From a spreadsheet to a report. Change villages.csv or a model, and `make` redoes what depends
# on it:
#
#   villages.csv, *.model -> branch-line.jar -> branch-line.csv    a week at today's fare
#                                            -> fares/report.html  the same week at each fare

# In a copy of this folder, Make finds the rules where simc was installed.
include $(firstword $(wildcard ../../Makefile.jasmin) Makefile.jasmin)

ITERATIONS = 8
RUNFLAGS = --format summary

.PHONY: all
all: branch-line.csv fares/report.html

# The jar stands for everything that the scenario reads. simc does not overwrite the study of a
# different model, so the old one goes first.
fares/report.html: branch-line.jar Makefile
	rm -rf fares
	$(SIMC) sweep branch-line.scenario $(ITERATIONS) --vary fare=4:20:2 --replications 10 -d fares

clean:
	rm -rf fares
