package io.github.mtassets.examples.spring;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.model.tool.CuttingTool;
import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Cutting tools as the bodies of requests and replies. Spring finds the Jackson module and the rules by itself. */
@RestController
class ToolController {
    private final AssetBuffer buffer;

    ToolController(AssetBuffer buffer) {
        this.buffer = buffer;
    }

    @GetMapping("/tools/{id}")
    ResponseEntity<CuttingTool> get(@PathVariable("id") String id) {
        return ResponseEntity.of(buffer.get(id, CuttingTool.class));
    }

    @PostMapping("/tools")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void put(@Valid @RequestBody CuttingTool tool) {
        buffer.put(tool);
    }

    @ExceptionHandler
    ProblemDetail refused(AssetRefusedException refusal) {
        HttpStatus status = refusal.isConflict() ? HttpStatus.CONFLICT : HttpStatus.BAD_REQUEST;
        return ProblemDetail.forStatusAndDetail(status, refusal.getMessage());
    }

    /** Spring's own reply would not say which rule is broken, or where. */
    @ExceptionHandler
    ProblemDetail invalid(MethodArgumentNotValidException invalid) {
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "The tool breaks the standard");
        problem.setProperty(
                "errors",
                invalid.getFieldErrors().stream()
                        .map(error -> error.getField() + ": " + error.getDefaultMessage())
                        .toList());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail unreadable(HttpMessageNotReadableException refusal) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refusal.getMessage());
    }
}
