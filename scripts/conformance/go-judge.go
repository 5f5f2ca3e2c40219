// Prints go/parser's tree of a file as an unindented literal, in ASCII.
package main

import (
	"bufio"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"reflect"
	"strconv"
)

var out = bufio.NewWriter(os.Stdout)
var tokenNames = map[token.Token]string{}

func leftOut(owner, name string, value reflect.Value) bool {
	if value.IsZero() || value.Kind() == reflect.Slice && value.Len() == 0 {
		return true
	}
	path := owner + "." + name
	switch value.Interface().(type) {
	case token.Pos:
		return path != "File.Package" && path != "CallExpr.Ellipsis" && path != "TypeSpec.Assign"
	case *ast.Object, *ast.Scope, *ast.CommentGroup, []*ast.CommentGroup:
		return true
	}
	return name == "Unresolved"
}

func write(value reflect.Value) {
	switch item := value.Interface().(type) {
	case token.Pos:
		out.WriteString("1")
	case token.Token:
		out.WriteString("token." + tokenNames[item])
	case ast.ChanDir:
		out.WriteString([]string{"", "ast.SEND", "ast.RECV", "ast.SEND | ast.RECV"}[item])
	case string:
		out.WriteString(strconv.QuoteToASCII(item))
	case bool:
		out.WriteString("true")
	case ast.Node:
		fields := reflect.ValueOf(item).Elem()
		fmt.Fprintf(out, "&%s {", fields.Type())
		opening := "\n"
		for i := 0; i < fields.NumField(); i++ {
			if name := fields.Type().Field(i).Name; !leftOut(fields.Type().Name(), name, fields.Field(i)) {
				out.WriteString(opening + name + ": ")
				opening = ""
				write(fields.Field(i))
				out.WriteString(",\n")
			}
		}
		out.WriteString("}")
	default:
		fmt.Fprintf(out, "%s {\n", value.Type())
		for i := 0; i < value.Len(); i++ {
			write(value.Index(i))
			out.WriteString(",\n")
		}
		out.WriteString("}")
	}
}

func mustParse(path string) *ast.File {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
	if err != nil {
		panic(err)
	}
	return file
}

// The arguments are go/token's token.go, whose first constants name the tokens, and the file to print.
func main() {
	for _, declaration := range mustParse(os.Args[1]).Decls {
		if group, ok := declaration.(*ast.GenDecl); ok && group.Tok == token.CONST {
			for i, spec := range group.Specs {
				tokenNames[token.Token(i)] = spec.(*ast.ValueSpec).Names[0].Name
			}
			break
		}
	}
	write(reflect.ValueOf(mustParse(os.Args[2])))
	out.Flush()
}
