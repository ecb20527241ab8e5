import io.github.mtassets.model.tool.CuttingTool
import io.github.mtassets.model.tool.Location
import io.github.mtassets.model.tool.Status
import io.github.mtassets.xml.AssetReader
import io.github.mtassets.xml.AssetXml
import java.math.BigDecimal
import kotlin.io.path.Path
import kotlin.jvm.optionals.getOrNull
import kotlin.reflect.KType
import kotlin.reflect.typeOf
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

/** The code of docs/frameworks.md. */
class KotlinTest {
    private val file = Path("../tool-list.xml")

    @Test
    fun gettersAreProperties() {
        val tools = AssetXml.reader().read(file).getAssets(CuttingTool::class.java)
        val usable = tools.filter { it.readiness.isReady }
        val diameter: BigDecimal? = usable.first().diameter.getOrNull()

        assertEquals(6, usable.size)
        assertEquals(BigDecimal("80.02"), diameter)
    }

    @Test
    fun buildersTakeLambdasAndNull() {
        val drill = CuttingTool.builder()
            .toolId("drill-8.5")
            .editLifeCycle { it.status(Status.NEW).location(Location.pot(12)) }
            .build()
        val unloaded = drill.toBuilder().editLifeCycle { it.location(null) }.build()

        assertEquals(12, drill.pot.getOrNull())
        assertEquals(null, unloaded.pot.getOrNull())
    }

    /** Without null marks that Kotlin sees on the class path, these would be platform types. */
    @Test
    fun resultsAreKnownNotToBeNull() {
        assertEquals(typeOf<CuttingTool>(), inferred(CuttingTool.builder().build()))
        assertEquals(typeOf<AssetReader>(), inferred(AssetXml.reader()))
    }

    private inline fun <reified T> inferred(value: T): KType = typeOf<T>()
}
