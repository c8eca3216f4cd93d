# Fails when a case fails that the baseline does not list, or passes though it is listed.
# Write the baseline once, and again after each fix:
#   clausewise test --write-baseline conformance-baseline.txt ARGUMENTS
name: Conformance
on: [push, pull_request]
permissions:
  contents: read
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Install clausewise
        # Set this repository variable to a wheel of clausewise, or to git+URL@COMMIT.
        env:
          SOURCE: ${{ vars.CLAUSEWISE_SOURCE }}
        run: pipx install "${SOURCE:?set the repository variable CLAUSEWISE_SOURCE}"
      # Build or install your implementation here.
      - name: Run the corpus
        run: |
          clausewise test --baseline conformance-baseline.txt \
            --output report/summary.md --output report/report.html --output report/junit.xml \
            ARGUMENTS
      - name: Show the summary
        if: ${{ !cancelled() }}
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - name: Publish the report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: conformance-report
          path: report
