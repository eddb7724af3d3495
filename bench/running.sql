--Order lines with a ratio and a running balance
--;T 1; 1; -; 2; REGION; SELLER
--;D #,##0.00; AMOUNT
--;D #,##0.00; REBATE
--;L0;All regions
--;L1;Region &REGION ;REGION
--;L2;Seller &SELLER ;SELLER
--;S UNITS; S
--;S AMOUNT; S; A; M; m; C
--;@total REBATE; 100 * SUM(REBATE) / SUM(AMOUNT)
--;@running BALANCE; AMOUNT; reset=SELLER
--;P A4; FS8; L
SELECT region AS "REGION", seller AS "SELLER", ordno AS "ORDNO", orddate AS "ORDDATE",
       item AS "ITEM", units AS "UNITS", amount AS "AMOUNT", rebate AS "REBATE"
FROM bench_lines ORDER BY ordno
