<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.thalweg.extension.rules">
    <!-- Errors come first, so that a warning can hold back where one explains it. -->
    <rule feature="core" stage="soundness" class="org.thalweg.validation.RequiredProperties"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.ValueRanges"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.Links"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.StorageRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.SupplyRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.FlowMethods"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.AquiferRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.SiteRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.DemandRules"/>
    <rule feature="energy" stage="soundness" class="org.thalweg.validation.FuelRules"/>
    <rule feature="energy" stage="soundness" class="org.thalweg.validation.PowerRules"/>
    <rule feature="energy" stage="soundness" class="org.thalweg.validation.GridRules"/>
    <rule feature="agriculture" stage="soundness" class="org.thalweg.validation.FarmRules"/>
    <rule feature="agriculture" stage="soundness" class="org.thalweg.validation.SchemeRules"/>
    <rule feature="agriculture" stage="soundness" class="org.thalweg.validation.CalibrationRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.ProcessRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.LinearRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.ProjectRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.UncertainRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.ObjectiveRules"/>
    <rule feature="core" stage="soundness" class="org.thalweg.validation.Growths"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.Magnitudes"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.CurveRanges"/>
    <rule feature="energy" stage="sense" class="org.thalweg.validation.Tailwaters"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.Twins"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.IdlePenalties"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.DryRivers"/>
    <rule feature="energy" stage="sense" class="org.thalweg.validation.GridIslands"/>
    <rule feature="agriculture" stage="sense" class="org.thalweg.validation.CropTrade"/>
    <rule feature="energy" stage="sense" class="org.thalweg.validation.Turbines"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.FreeLoops"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.UphillFlows"/>
    <rule feature="core" stage="sense" class="org.thalweg.validation.Arbitrage"/>
  </extension>
</plugin>
