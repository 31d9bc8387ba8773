#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>

int main(void) {
    long count = 0;
    FILE *file = fdopen(open("hits.txt", O_RDWR | O_CREAT, 0644), "r+");
    flock(fileno(file), LOCK_EX);
    fscanf(file, "%ld", &count);
    FILE *out = fopen("hits.txt", "w");
    fprintf(out, "%ld\n", ++count);
    fclose(out);
    printf("Content-Type: text/html\n\n<h1>Exercise 6</h1><p>%ld visits so far</p>\n", count);
    return 0;
}
