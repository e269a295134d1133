<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.thalweg.view.summary" name="Summary" icon="icons/summary.svg" class="org.thalweg.ui.results.SummaryView"/>
    <view id="org.thalweg.view.charts" name="Charts" icon="icons/charts.svg" class="org.thalweg.ui.results.ChartsView"/>
    <view id="org.thalweg.view.bottlenecks" name="Bottlenecks" icon="icons/bottlenecks.svg" class="org.thalweg.ui.results.BottlenecksView"/>
    <view id="org.thalweg.view.reasons" name="Reasons" icon="icons/summary.svg" class="org.thalweg.ui.results.ReasonsView"/>
  </extension>
</plugin>
