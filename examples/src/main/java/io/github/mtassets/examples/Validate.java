package io.github.mtassets.examples;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.ShopConstraints;
import io.github.mtassets.validation.constraints.ValidLocation;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;

/** Finds what is wrong with a tool, first with the library's validator and then through Jakarta Validation. */
public final class Validate {
    /** A class of your own. {@code @Valid} applies the standard's rules to the tool. */
    record ToolOrder(
            @NotBlank String customer,
            @Valid CuttingTool tool,
            @ValidLocation(magazineSize = 30) int pot) {}

    private Validate() {}

    public static void main(String[] args) {
        CuttingTool tool = CuttingTool.builder()
                .toolId("drill-8.5")
                .serialNumber("1")
                .editLifeCycle(cycle -> cycle.status(Status.NEW, Status.USED))
                .build();

        for (Finding finding : AssetValidator.standard().validate(tool).getErrors()) {
            System.out.println(finding.getPath() + " breaks " + finding.getRuleId());
        }

        try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            AssetValidator shop = AssetValidator.standard().withMagazineSize(30);
            Validator validator = ShopConstraints.validator(shop, factory);
            validator.validate(new ToolOrder("Cell 4", tool, 31)).stream()
                    .map(violation -> violation.getPropertyPath() + ": " + violation.getMessage())
                    .sorted()
                    .forEach(System.out::println);
        }
    }
}
