package org.thalweg.cli;

import com.google.gson.JsonObject;
import org.thalweg.model.basin.Basin;
import org.thalweg.validation.Case;

/** How a model discounts, under the names of the basin's properties. */
final class CashJson {
    private CashJson() {}

    static void describe(Case study, JsonObject json) {
        Basin basin = study.basin();
        json.addProperty("discountRate", basin.getDiscountRate().inSi());
        json.addProperty("discounting", basin.getDiscounting().getName());
        json.addProperty("cashFlows", basin.getCashFlows().getName());
        json.addProperty("salvageDate", basin.getSalvageDate().getName());
    }
}
