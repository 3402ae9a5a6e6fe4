package forum;

import dev.searchwright.annotation.*;

@Document(index = "forum")
@Join(children = Answer.class)
public record Question(@Id long number, @Text String title) {}
