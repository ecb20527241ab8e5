package io.github.mtassets.model.job;

import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The replacement tools of a control's table. Unlike sisters they stand in one way and in turn: the control stops at the
 * first that is neither locked nor spent, whether or not that one is loaded and fit.
 */
final class Replacements {
    private Replacements() {}

    /** The tools that the control would come to after this one. */
    static Stream<ShopTool> of(ShopTool called, ToolTable table) {
        if (ControlContent.replacementOf(called.getTool()).isEmpty()) {
            return Stream.empty();
        }
        Likeness size = new Likeness(Stream.of(called.getTool()));
        Set<ShopTool> chain = new LinkedHashSet<>();
        ShopTool last = called;
        while (chain.add(last) && (isPassedOver(last) || wearsOutInUse(last, size))) {
            List<ShopTool> next = ControlContent.replacementOf(last.getTool())
                    .map(number -> table.lookUp(number, false))
                    .orElse(List.of());
            last = next.size() == 1 ? next.get(0) : last;
        }
        return chain.stream().skip(1);
    }

    /** Whether a call takes its replacement, so that it need not be in the machine itself. */
    static boolean isPassedOver(ShopTool judged) {
        CuttingTool tool = judged.getTool();
        return !tool.isRemoved()
                && ControlContent.replacementOf(tool).isPresent()
                && (tool.hasStatus(Status.UNAVAILABLE) || tool.hasRunOut());
    }

    private static boolean wearsOutInUse(ShopTool judged, Likeness size) {
        CuttingTool tool = judged.getTool();
        return judged.getReadiness().isReady()
                && Presence.of(tool, tool.getLocation().isPresent()).kind() == Presence.Kind.IN
                && size.clash(tool).or(() -> size.doubt(tool)).isEmpty()
                && tool.getRemainingLife(LifeType.MINUTES).isPresent();
    }
}
