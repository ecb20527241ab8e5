package io.github.mtassets.validation;

import io.github.mtassets.model.internal.constraint.FollowsStandardValidator;
import io.github.mtassets.validation.internal.jakarta.ViolationWriter;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.Objects;

/**
 * Makes {@code @Valid} apply a shop's {@link AssetValidator} in the place of the standard one, with its own rules,
 * severities, version and magazine sizes. As ever, only errors are violations. Constraints such as {@code @ValidLocation}
 * do not change.
 */
public final class ShopConstraints {
    private ShopConstraints() {}

    /** Returns a Jakarta validator of this factory that checks assets by the shop's rules. Keep it, as it caches its set-up. */
    public static Validator validator(AssetValidator shop, ValidatorFactory factory) {
        return factory.usingContext()
                .constraintValidatorFactory(factory(shop, factory.getConstraintValidatorFactory()))
                .getValidator();
    }

    /**
     * Returns what to give to {@code Configuration.constraintValidatorFactory} where a framework makes the validator.
     *
     * @param others makes the validators of all other constraints
     */
    public static ConstraintValidatorFactory factory(AssetValidator shop, ConstraintValidatorFactory others) {
        return new Factory(Objects.requireNonNull(shop, "shop"), Objects.requireNonNull(others, "others"));
    }

    private record Factory(AssetValidator shop, ConstraintValidatorFactory others)
            implements ConstraintValidatorFactory {
        @Override
        public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
            return type.equals(FollowsStandardValidator.class)
                    ? type.cast(new FollowsStandardValidator((element, context) ->
                            ViolationWriter.write(shop.validateElement(element).getFindings(), context)))
                    : others.getInstance(type);
        }

        @Override
        public void releaseInstance(ConstraintValidator<?, ?> instance) {
            if (!(instance instanceof FollowsStandardValidator)) {
                others.releaseInstance(instance);
            }
        }
    }
}
